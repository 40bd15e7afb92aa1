//! `\year`, `\month`, `\day` and `\time`, in UTC.

use crate::tex::{Engine, param};

pub fn set(engine: &mut Engine, seconds_since_1970: u32) {
    let minutes = seconds_since_1970 / 60;
    let [year, month, day] = civil_date((minutes / 1440) as i32);
    for (register, value) in
        [(param::YEAR, year), (param::MONTH, month), (param::DAY, day), (param::TIME, (minutes % 1440) as i32)]
    {
        engine.set_int(register, value);
    }
}

fn civil_date(mut days: i32) -> [i32; 3] {
    let is_leap = |year: i32| year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
    let [mut year, mut month] = [1970, 1];
    while days >= 365 + i32::from(is_leap(year)) {
        days -= 365 + i32::from(is_leap(year));
        year += 1;
    }
    loop {
        let length = if month == 2 { 28 + i32::from(is_leap(year)) } else { 30 + (month + month / 8) % 2 };
        if days < length {
            return [year, month, days + 1];
        }
        days -= length;
        month += 1;
    }
}

#[test]
fn days_become_dates() {
    assert_eq!(civil_date(0), [1970, 1, 1]);
    assert_eq!(civil_date(19_782), [2024, 2, 29]);
    assert_eq!(civil_date(20_808), [2026, 12, 21]);
}
