//! Splits a TeX font metric file into its tables.

/// The header (design size, then first character code) and the nine tables in the file's order:
/// characters, widths, heights, depths, italic corrections, the ligature and kern program, kerns,
/// extensible recipes, parameters. All are kept as big-endian words.
pub fn tables(file: &[u8]) -> Option<Vec<Vec<u8>>> {
    let (counts, mut rest) = file.split_at_checked(24)?;
    let counts: Vec<usize> = counts.chunks(2).map(|pair| usize::from(pair[0]) << 8 | usize::from(pair[1])).collect();
    let (header_words, first_code, last_code) = (counts[1], counts[2], counts[3]);
    let mut take = |words: usize| rest.split_off(..words * 4).map(<[u8]>::to_vec);

    let mut header = take(header_words)?.get(4..8)?.to_vec();
    header.extend(u32::try_from(first_code).ok()?.to_be_bytes());
    let mut tables = vec![header, take((last_code + 1).checked_sub(first_code)?)?];
    for &words in &counts[4..] {
        tables.push(take(words)?);
    }
    Some(tables)
}
