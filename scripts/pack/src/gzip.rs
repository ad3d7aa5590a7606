//! Fast and thorough gzip compression. A browser's `DecompressionStream('gzip')` reads the output of both.

use flate2::Compression;
use flate2::write::GzEncoder;
use std::io::{self, Write};
use std::num::NonZeroU64;

const ZOPFLI_ITERATIONS: NonZeroU64 = NonZeroU64::new(5).unwrap();
/// Effectively no limit on block splits. The zopfli crate documents 0 as unlimited, but 0 disables splitting.
const ANY_NUMBER_OF_BLOCKS: u16 = u16::MAX;

pub fn quickly(bytes: &[u8]) -> io::Result<Vec<u8>> {
    let mut encoder = GzEncoder::new(Vec::new(), Compression::default());
    encoder.write_all(bytes)?;
    encoder.finish()
}

/// Compresses with Zopfli. It takes seconds, and the output is about 5% smaller than that of `quickly`.
pub fn thoroughly(bytes: &[u8]) -> io::Result<Vec<u8>> {
    let options = zopfli::Options {
        iteration_count: ZOPFLI_ITERATIONS,
        maximum_block_splits: ANY_NUMBER_OF_BLOCKS,
        ..zopfli::Options::default()
    };
    let mut packed = Vec::new();
    zopfli::compress(options, zopfli::Format::Gzip, bytes, &mut packed)?;
    Ok(packed)
}

#[cfg(test)]
mod tests {
    use super::*;
    use flate2::read::GzDecoder;

    #[test]
    fn both_ways_shrink_the_bytes_and_lose_none() -> io::Result<()> {
        let text = "pq(I,[_|Cs],[_|Us],[_|Ds]) :- pq(I,Cs,Us,Ds).\n".repeat(20);
        for packed in [quickly(text.as_bytes())?, thoroughly(text.as_bytes())?] {
            assert!(packed.len() < text.len() / 5);
            assert_eq!(io::read_to_string(GzDecoder::new(packed.as_slice()))?, text);
        }
        Ok(())
    }
}
