//! The eight symmetries of the board.

/// The same value for placements that a turn or a reflection maps onto each other.
/// Member k of `columns` is the row of the queen in column k.
pub fn symmetry_class(columns: &[Option<usize>]) -> Vec<u8> {
    let n = columns.len();
    let image = |symmetry: usize| {
        let mut squares = vec![0u8; n * n.div_ceil(8)];
        for (x, row) in columns.iter().enumerate() {
            let Some(y) = row.and_then(|row| row.checked_sub(1)).filter(|&y| y < n) else { continue };
            let flip = |at: usize, bit: usize| if symmetry & bit == 0 { at } else { n - 1 - at };
            let square = if symmetry & 4 == 0 { flip(x, 1) * n + flip(y, 2) } else { flip(y, 2) * n + flip(x, 1) };
            squares[square / 8] |= 1 << (square % 8);
        }
        squares
    };
    (0..8).map(image).max().unwrap_or_default()
}
