"env: TZ=Europe/Berlin"
"options: --clock virtual"

"Dates"
date := Date newDay: 5 month: #March year: 2024.
{date. date dayName. date dayOfWeek. date dayOfYear. date daysLeftInMonth. date isLeapYear. date daysFromBaseDay} printNl.
"=> (5-Mar-2024 #Tuesday 2 65 26 true 44989 )"
{date addDays: 300. date subtractDays: 5. date + 2 weeks. date - (date addDays: -3). date lastDayOfMonth} printNl.
"=> (30-Dec-2024 29-Feb-2024 19-Mar-2024 3:00:00:00 31-Mar-2024 )"
{'2024-01-31' asDate addMonths: 1. '2024-02-29' asDate addYears: 1. date addMonths: -15. date previous: #Tuesday} printNl.
"=> (29-Feb-2024 28-Feb-2025 5-Dec-2022 27-Feb-2024 )"
{date + 1. date - 5} printNl. "=> (6-Mar-2024 29-Feb-2024 )"
{Date fromDays: 0. Date fromJulian: 2460000. Date newDay: 30 monthIndex: 2 year: 2023. Date daysInYear: 1900} printNl.
"=> (1-Jan-1901 24-Feb-2023 2-Mar-2023 365 )"
(#('2024-03-05' '5 March 2024' '5-Mar-2024' 'Mar 5, 2024' '3/5/2024') allSatisfy: [:each | each asDate = date]) printNl. "=> true"
{date yyyymmdd. date mmddyyyy. date printFormat: #(1 2 3 $. 3 2)} printNl. "=> ('2024-03-05' '3/5/2024' '5.March.24' )"
(#('2023-02-29' '5 Smarch 2024' 'soon' '') collect: [:each | [each asDate] on: InvalidArgument do: [:error | error value]]) printNl.
"=> ('2023-02-29' '5 Smarch 2024' 'soon' '' )"

"Times"
time := Time hour: 13 minute: 2 second: 5.
{time. time hour12. time addSeconds: 86400 - 5. time - '1:00' asTime. '12:30 am' asTime. '1:02:03.25pm' asTime} printNl.
"=> (13:02:05 1 13:02:00 0:12:02:05 0:30:00 13:02:03.25 )"

"Durations"
{90 seconds. 1500 milliSeconds. -36 hours. 2 * 1 day / 3. 1 hour / 8 minutes. 0.1 seconds asMilliseconds} printNl.
"=> (0:00:01:30 0:00:00:01.5 -1:12:00:00 0:16:00:00 15/2 100 )"
{-90 seconds minutes. -90 seconds seconds. 60 seconds = 1 minute. '-1:02:03:04.5' asDuration asSeconds} printNl.
"=> (-1 -30 true -187569/2 )"

"Instants"
instant := '2024-03-05T01:02:03+05:30' asDateTime.
instant printNl. "=>  2024-03-05T01:02:03+05:30"
{instant asUTC asIsoString. instant asLocal asIsoString. instant asUnixTime. instant = instant asUTC} printNl.
"=> ('2024-03-04T19:32:03+00:00' '2024-03-04T20:32:03+01:00' 1709580723 true )"
{instant hash = instant asUTC hash. instant dayOfWeek. instant dayName. (instant + 23 hours) asDate} printNl.
"=> (true 3 #Tuesday 6-Mar-2024 )"
((instant offset: 0 hours) - instant) printNl. "=> 0:05:30:00"
('2024-03-05T01:02:03Z' asDateAndTime offset: 2 hours) printNl. "=> 2024-03-05T03:02:03+02:00"

"The clocks go forward on the last day of March."
before := DateTime year: 2024 month: 3 day: 31 hour: 1 minute: 0 second: 0.
after := DateTime year: 2024 month: 3 day: 31 hour: 4 minute: 0 second: 0.
{before offset hours. after offset hours. after - before. after timeZoneName} printNl.
"=> (1 2 0:02:00:00 'Central European Summer Time' )"

({date. time. 1500 milliSeconds. instant} allSatisfy: [:each | (Behavior evaluate: each storeString) = each]) printNl. "=> true"

"Every clock follows the virtual one."
start := DateAndTime now.
(Time millisecondsToRun: [2 hours wait]) printNl. "=> 7200000"
(DateAndTime now - start) printNl. "=> 0:02:00:00"
