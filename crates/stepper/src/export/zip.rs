//! A zip archive whose files are stored as they are: PNG is compressed already.
//!
//! It writes only what goes around the files. The caller keeps their contents, so that hundreds of
//! pictures can stay out of wasm memory. The records are those of PKWARE's APPNOTE, section 4.3.

const LOCAL_HEADER: &[u8] = b"PK\x03\x04";
const DIRECTORY_HEADER: &[u8] = b"PK\x01\x02";
const DIRECTORY_END: &[u8] = b"PK\x05\x06";

/// Version 2.0 of the format.
const VERSION: u16 = 20;
const STORED: u16 = 0;
/// 1 January 1980, the earliest date there is, so that one range always gives the same bytes.
const DATE: u16 = (1 << 5) | 1;

#[derive(Debug, Default)]
pub struct Zip {
    /// The central directory so far.
    directory: Record,
    /// The length of the archive so far.
    offset: u32,
    files: u16,
}

impl Zip {
    /// Adds a file, and returns the header to write before its `content`.
    pub fn header(&mut self, name: &str, content: &[u8]) -> Vec<u8> {
        let description = describe(name, content);

        let mut header = Record::default();
        header.bytes(LOCAL_HEADER);
        header.bytes(&description.0);
        header.bytes(name.as_bytes());

        self.directory.bytes(DIRECTORY_HEADER);
        self.directory.u16(VERSION);
        self.directory.bytes(&description.0);
        self.directory.u16(0); // length of the comment
        self.directory.u16(0); // disk
        self.directory.u16(0); // internal attributes
        self.directory.u32(0); // external attributes
        self.directory.u32(self.offset);
        self.directory.bytes(name.as_bytes());

        self.offset += (header.0.len() + content.len()) as u32;
        self.files += 1;
        header.0
    }

    /// Adds a small file, and returns its header and its content.
    pub fn file(&mut self, name: &str, content: &str) -> Vec<u8> {
        let mut bytes = self.header(name, content.as_bytes());
        bytes.extend_from_slice(content.as_bytes());
        bytes
    }

    /// Returns the central directory, which follows the last file.
    pub fn end(self) -> Vec<u8> {
        let directory_length = self.directory.0.len() as u32;
        let mut end = self.directory;
        end.bytes(DIRECTORY_END);
        end.u16(0); // this disk
        end.u16(0); // the directory's disk
        end.u16(self.files); // on this disk
        end.u16(self.files); // in all
        end.u32(directory_length);
        end.u32(self.offset);
        end.u16(0); // length of the comment
        end.0
    }
}

/// The fields that a file's header and its entry in the directory have in common.
fn describe(name: &str, content: &[u8]) -> Record {
    let mut fields = Record::default();
    fields.u16(VERSION);
    fields.u16(0); // flags
    fields.u16(STORED);
    fields.u16(0); // time of day
    fields.u16(DATE);
    fields.u32(crc32fast::hash(content));
    fields.u32(content.len() as u32); // as stored
    fields.u32(content.len() as u32); // when extracted
    fields.u16(name.len() as u16);
    fields.u16(0); // length of the extra field
    fields
}

/// Fields one after another, with numbers in little-endian order.
#[derive(Debug, Default)]
struct Record(Vec<u8>);

impl Record {
    fn bytes(&mut self, bytes: &[u8]) {
        self.0.extend_from_slice(bytes);
    }

    fn u16(&mut self, number: u16) {
        self.bytes(&number.to_le_bytes());
    }

    fn u32(&mut self, number: u32) {
        self.bytes(&number.to_le_bytes());
    }
}
