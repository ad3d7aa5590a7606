//! A zip archive of stored files. PNG is compressed already, so a library would only add weight.

#[derive(Default)]
pub struct Zip {
    directory: Vec<u8>,
    offset: u32,
    files: u16,
}

fn crc32(bytes: &[u8]) -> u32 {
    let table: Vec<u32> =
        (0..256).map(|byte| (0..8).fold(byte, |crc, _| (crc >> 1) ^ (0xedb8_8320 * (crc & 1)))).collect();
    !bytes.iter().fold(!0u32, |crc, &byte| table[usize::from(crc as u8 ^ byte)] ^ (crc >> 8))
}

impl Zip {
    /// The header to write before `content`. The caller keeps the contents, so they can stay out of wasm memory.
    pub fn header(&mut self, name: &str, content: &[u8]) -> Vec<u8> {
        let size = (content.len() as u32).to_le_bytes();
        // Version 2.0, no flags, stored, dated 1980-01-01.
        let fixed = [20, 0, 0, 0, 0, 0, 0, 0, 33, 0];
        let shared =
            [&fixed[..], &crc32(content).to_le_bytes(), &size, &size, &(name.len() as u32).to_le_bytes()].concat();
        self.directory.extend(
            [&b"PK\x01\x02\x14\0"[..], &shared, &[0; 10], &self.offset.to_le_bytes(), name.as_bytes()].concat(),
        );
        let header = [&b"PK\x03\x04"[..], &shared, name.as_bytes()].concat();
        self.offset += (header.len() + content.len()) as u32;
        self.files += 1;
        header
    }

    /// What follows the last file.
    pub fn end(self) -> Vec<u8> {
        let (files, size) = (self.files.to_le_bytes(), (self.directory.len() as u32).to_le_bytes());
        [&self.directory[..], b"PK\x05\x06\0\0\0\0", &files, &files, &size, &self.offset.to_le_bytes(), &[0; 2]]
            .concat()
    }
}
