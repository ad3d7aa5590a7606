//! Writes a TrueType file with only the tables that OpenType requires. Nearly every field is a 16-bit word, so a table
//! is written as a list of words, in the order of https://learn.microsoft.com/typography/opentype/spec/.

use crate::glyph::{Glyph, OutlinePoint, UNITS_PER_EM};

/// The platform and the encoding of the names and the character map.
const WINDOWS_UNICODE: [i16; 2] = [3, 1];
const ENGLISH: i16 = 0x409;
/// The checksum of every font file.
const FILE_CHECKSUM: u32 = 0xb1b0_afba;
// The flags of a point.
const ON_CURVE: u8 = 0x01;
const SHORT_X: u8 = 0x02;
const SAME_OR_POSITIVE_X: u8 = 0x10;
const OVERLAPPING: u8 = 0x40;

pub struct Description {
    pub family: &'static str,
    pub weight: i16,
    pub is_monospaced: bool,
    pub copyright: String,
    pub licence: String,
    pub ascent: i16,
    pub descent: i16,
    pub cap_height: i16,
    pub x_height: i16,
    pub underline_position: i16,
    pub underline_thickness: i16,
}

impl Description {
    fn is_bold(&self) -> bool {
        self.weight >= 700
    }
}

/// `glyphs` has the glyph for a missing character, and then one for each of the sorted `characters`.
pub fn file(font: &Description, characters: &[char], glyphs: &[Glyph]) -> Vec<u8> {
    let mut outlines = Vec::new();
    let mut offsets = vec![0];
    for glyph in glyphs {
        outlines.extend(outline(glyph));
        offsets.push(word(outlines.len() / 2));
    }
    let advances: Vec<i16> = glyphs.iter().flat_map(|glyph| [glyph.advance, bounds(glyph.points())[0]]).collect();
    let all = bounds(glyphs.iter().flat_map(Glyph::points));
    let most = |count: fn(&Glyph) -> usize| word(glyphs.iter().map(count).max().unwrap_or(0));
    let count = word(glyphs.len());
    let limits = [1, 0, count, most(|glyph| glyph.points().count()), most(|glyph| glyph.contours.len()), 0, 0, 1];
    let underline = [font.underline_position, font.underline_thickness];
    assemble(&[
        (b"OS/2", windows_metrics(font, characters, glyphs, all)),
        (b"cmap", character_map(characters)),
        (b"glyf", outlines),
        (b"head", header(font, all)),
        (b"hhea", horizontal_header(font, most(|glyph| glyph.advance as usize), all, count)),
        (b"hmtx", bytes(&[&advances])),
        (b"loca", bytes(&[&offsets])),
        (b"maxp", bytes(&[&limits, &[0; 8]])),
        (b"name", names(font)),
        (b"post", bytes(&[&[3, 0, 0, 0], &underline, &[0, font.is_monospaced.into()], &[0; 8]])),
    ])
}

/// An unsigned word, with the bits that it has in the file.
fn word(number: usize) -> i16 {
    u16::try_from(number).expect("the font is small enough for 16-bit fields") as i16
}

fn bytes(fields: &[&[i16]]) -> Vec<u8> {
    fields.concat().into_iter().flat_map(i16::to_be_bytes).collect()
}

/// The left, bottom, right and top.
fn bounds<'a>(points: impl Iterator<Item = &'a OutlinePoint<i16>> + Clone) -> [i16; 4] {
    let (xs, ys) = (points.clone().map(|point| point.x), points.map(|point| point.y));
    [xs.clone().min(), ys.clone().min(), xs.max(), ys.max()].map(Option::unwrap_or_default)
}

/// The three fields that prepare a binary search through `count` entries of `size` bytes.
fn search_fields(count: usize, size: usize) -> [i16; 3] {
    let depth = count.ilog2() as usize;
    [size << depth, depth, count * size - (size << depth)].map(word)
}

fn outline(glyph: &Glyph) -> Vec<u8> {
    if glyph.contours.is_empty() {
        return Vec::new();
    }
    let mut flags = Vec::new();
    let mut ends = Vec::new();
    let mut moves = [Vec::new(), Vec::new()];
    let mut previous = [0, 0];
    for contour in &glyph.contours {
        for point in contour {
            let mut flag = if point.is_on_curve { ON_CURVE } else { 0 };
            // Each flag for y is one bit above that for x.
            for (axis, place) in [point.x, point.y].into_iter().enumerate() {
                flag |= write_move(&mut moves[axis], place - previous[axis]) << axis;
                previous[axis] = place;
            }
            flags.push(flag);
        }
        ends.push(word(flags.len() - 1));
    }
    // The contours of a variable font may overlap.
    flags[0] |= OVERLAPPING;
    let no_instructions = [0];
    let start = bytes(&[&[word(ends.len())], &bounds(glyph.points()), &ends, &no_instructions]);
    let mut outline = [start, flags, moves.concat()].concat();
    outline.resize(outline.len().next_multiple_of(2), 0);
    outline
}

/// Returns the flags that say how the move is written, as they are for x.
fn write_move(out: &mut Vec<u8>, distance: i16) -> u8 {
    match u8::try_from(distance.abs()) {
        Ok(0) => SAME_OR_POSITIVE_X,
        Ok(short) => {
            out.push(short);
            if distance > 0 { SHORT_X | SAME_OR_POSITIVE_X } else { SHORT_X }
        }
        Err(_) => {
            out.extend(distance.to_be_bytes());
            0
        }
    }
}

/// Format 4, with a segment for each run of consecutive characters, and the closing one that the format asks for.
fn character_map(characters: &[char]) -> Vec<u8> {
    let mut codes: Vec<usize> = characters.iter().map(|&character| character as usize).collect();
    codes.push(0xffff);
    let (mut starts, mut ends, mut shifts) = (Vec::new(), Vec::new(), Vec::new());
    let mut glyph = 1;
    for run in codes.chunk_by(|one, next| one + 1 == *next) {
        starts.push(word(run[0]));
        ends.push(word(run[run.len() - 1]));
        shifts.push(word(glyph).wrapping_sub(word(run[0])));
        glyph = (glyph + run.len()) % codes.len();
    }
    let count = starts.len();
    let directory = [&[0, 1], &WINDOWS_UNICODE[..], &[0, 12]].concat();
    let start = [4, word(16 + 8 * count), 0, word(2 * count)];
    bytes(&[&directory, &start, &search_fields(count, 2), &ends, &[0], &starts, &shifts, &vec![0; count]])
}

fn header(font: &Description, bounds: [i16; 4]) -> Vec<u8> {
    let versions_and_checksum = [1, 0, 1, 0, 0, 0];
    let magic = [0x5f0f, 0x3cf5];
    let origin_is_at_zero = 0b11;
    let dates = [0; 8];
    let (least_pixels, left_to_right, short_offsets) = (6, 2, 0);
    let end = [font.is_bold().into(), least_pixels, left_to_right, short_offsets, 0];
    bytes(&[&versions_and_checksum, &magic, &[origin_is_at_zero, UNITS_PER_EM as i16], &dates, &bounds, &end])
}

fn horizontal_header(font: &Description, widest: i16, [left, _, right, _]: [i16; 4], count: i16) -> Vec<u8> {
    let upright_caret = [1, 0, 0];
    bytes(&[&[1, 0, font.ascent, font.descent, 0, widest, left, left, right], &upright_caret, &[0; 5], &[count]])
}

fn windows_metrics(font: &Description, characters: &[char], glyphs: &[Glyph], bounds: [i16; 4]) -> Vec<u8> {
    let [_, bottom, _, top] = bounds;
    let mean_advance = word(glyphs.iter().map(|glyph| glyph.advance as usize).sum::<usize>() / glyphs.len());
    let (version, normal_width, may_be_embedded) = (4, 5, 0);
    let subscript_and_superscript = [650, 600, 0, 75, 650, 600, 0, 350];
    let strikeout = [font.underline_thickness, font.x_height / 2];
    let class_and_panose = [0, 0x0200, if font.is_monospaced { 9 } else { 0 }, 0, 0, 0];
    let latin_greek_cyrillic_blocks = [0, 0x0287, 0, 0, 0, 0, 0, 0];
    let no_vendor = [0x2020, 0x2020];
    let (bold, regular, use_these_heights) = (0x20, 0x40, 0x80);
    let style = use_these_heights | if font.is_bold() { bold } else { regular };
    let latin_greek_cyrillic_code_pages = [0, 0x009f, 0, 0];
    bytes(&[
        &[version, mean_advance, font.weight, normal_width, may_be_embedded],
        &subscript_and_superscript,
        &strikeout,
        &class_and_panose,
        &latin_greek_cyrillic_blocks,
        &no_vendor,
        &[style, word(characters[0] as usize), word(characters[characters.len() - 1] as usize)],
        &[font.ascent, font.descent, 0, top, -bottom],
        &latin_greek_cyrillic_code_pages,
        &[font.x_height, font.cap_height, 0, b' '.into(), 0],
    ])
}

fn names(font: &Description) -> Vec<u8> {
    let style = if font.is_bold() { "Bold" } else { "Regular" };
    let full = format!("{} {style}", font.family);
    let postscript = format!("{}-{style}", font.family.replace(' ', ""));
    let names: [(i16, &str); 8] = [
        (0, &font.copyright),
        (1, font.family),
        (2, style),
        (3, &postscript),
        (4, &full),
        (5, "Version 1.0"),
        (6, &postscript),
        (13, &font.licence),
    ];
    let mut records = Vec::new();
    let mut letters = Vec::new();
    for (id, name) in names {
        let start = letters.len();
        letters.extend(name.encode_utf16().map(|unit| unit as i16));
        records.extend(WINDOWS_UNICODE);
        records.extend([ENGLISH, id, word(2 * (letters.len() - start)), word(2 * start)]);
    }
    bytes(&[&[0, word(names.len()), word(6 + 2 * records.len())], &records, &letters])
}

/// The tables are in the order of their tags.
fn assemble(tables: &[(&[u8; 4], Vec<u8>)]) -> Vec<u8> {
    let mut file = bytes(&[&[1, 0, word(tables.len())], &search_fields(tables.len(), 16)]);
    let body_start = file.len() + 16 * tables.len();
    let mut body = Vec::new();
    let mut adjustment = 0;
    for (tag, table) in tables {
        let start = body.len();
        body.extend(table);
        body.resize(body.len().next_multiple_of(4), 0);
        file.extend(*tag);
        let entry = [checksum(&body[start..]), (body_start + start) as u32, table.len() as u32];
        file.extend(entry.into_iter().flat_map(u32::to_be_bytes));
        if *tag == b"head" {
            adjustment = body_start + start + 8;
        }
    }
    file.extend(body);
    let difference = FILE_CHECKSUM.wrapping_sub(checksum(&file));
    file[adjustment..adjustment + 4].copy_from_slice(&difference.to_be_bytes());
    file
}

fn checksum(bytes: &[u8]) -> u32 {
    bytes.as_chunks().0.iter().map(|&long| u32::from_be_bytes(long)).fold(0, u32::wrapping_add)
}
