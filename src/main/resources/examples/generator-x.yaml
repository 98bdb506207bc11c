# Generator X and its three examples are from the update on proposal RC_2014_03 (MAC meeting 2017-08, 13 December 2017).
# SYNTHETIC: that document gives no dates or causes, so those are invented, as are the loss factor, the tolerance and the
# whole consequential outage. It is all dated before the market opened, so that it can never be mixed up with AEMO's data.
# Times are WEM time.

- {command: open-incident, at: 1998-01-05 08:00, incident: generator-x, clock: wem, source: synthetic, title: "Synthetic example: outages of the WEM's Generator X", from: 1998-01-05 08:00, to: 1998-01-09 08:00}
- {command: register-facility, at: 1998-01-01 08:00, incident: generator-x, source: "RC_2014_03, Generator X; synthetic date, loss factor and tolerance", facility: generator-x, type: scheduled, maxSentOutMw: 110, capacityCredits: 90, capacityAt41Mw: 100, capacityAt45Mw: 97, lossFactor: 1, toleranceMwh: 1.5}

# Example 1: a partial planned outage that leaves 60 MW, on a day that does not pass 41 degrees.
- {command: report-facility-outage, at: 1998-01-02 09:00, incident: generator-x, source: "RC_2014_03, example 1; synthetic dates", outage: x-example-1, facility: generator-x, kind: planned, from: 1998-01-05 10:00, to: 1998-01-05 16:00, deratingMw: 50, cause: maintenance}
- {command: end-facility-outage, at: 1998-01-05 16:00, incident: generator-x, source: synthetic, outage: x-example-1}
- {command: record-temperature, at: 1998-01-06 08:00, incident: generator-x, source: synthetic, facility: generator-x, day: 1998-01-05, maxCelsius: 41}

# Example 2: a trip part-way through an interval in which 30 MWh is sent out, at 25 degrees.
- {command: record-metered-energy, at: 1998-01-06 14:30, incident: generator-x, source: "RC_2014_03, example 2; synthetic dates", facility: generator-x, interval: 1998-01-06 14:00, sentOutMwh: 30}
- {command: report-facility-outage, at: 1998-01-06 15:00, incident: generator-x, source: "RC_2014_03, example 2; synthetic dates", outage: x-example-2, facility: generator-x, kind: forced, from: 1998-01-06 14:00, to: 1998-01-06 14:30, fromMeter: true, cause: trip}
- {command: end-facility-outage, at: 1998-01-06 15:00, incident: generator-x, source: synthetic, outage: x-example-2, to: 1998-01-06 14:30}
- {command: record-temperature, at: 1998-01-07 08:00, incident: generator-x, source: "RC_2014_03, example 2; synthetic dates", facility: generator-x, day: 1998-01-06, maxCelsius: 25}

# Example 3: the same trip at 43 degrees.
- {command: record-metered-energy, at: 1998-01-07 14:30, incident: generator-x, source: "RC_2014_03, example 3; synthetic dates", facility: generator-x, interval: 1998-01-07 14:00, sentOutMwh: 30}
- {command: report-facility-outage, at: 1998-01-07 15:00, incident: generator-x, source: "RC_2014_03, example 3; synthetic dates", outage: x-example-3, facility: generator-x, kind: forced, from: 1998-01-07 14:00, to: 1998-01-07 14:30, fromMeter: true, cause: trip}
- {command: end-facility-outage, at: 1998-01-07 15:00, incident: generator-x, source: synthetic, outage: x-example-3, to: 1998-01-07 14:30}
- {command: record-temperature, at: 1998-01-08 08:00, incident: generator-x, source: "RC_2014_03, example 3; synthetic dates", facility: generator-x, day: 1998-01-07, maxCelsius: 43}

# A line fails and holds the generator to 40 MW. System Management doubts the estimate for the second interval.
- {command: report-facility-outage, at: 1998-01-08 09:05, source: synthetic, outage: line-y-fault, facility: line-y, kind: forced, from: 1998-01-08 09:00, to: 1998-01-08 09:30, deratingMw: 0, cause: a failed insulator}
- {command: report-facility-outage, at: 1998-01-08 09:10, incident: generator-x, source: synthetic, outage: x-line-limit, facility: generator-x, kind: consequential, trigger: line-y-fault, from: 1998-01-08 09:00, to: 1998-01-08 09:30, deratingMw: 70, cause: output limited by the loss of line Y}
- {command: amend-facility-outage, at: 1998-01-08 09:20, source: synthetic, outage: line-y-fault, to: 1998-01-08 10:00}
- {command: notify-participant, at: 1998-01-08 09:22, incident: generator-x, source: synthetic, outage: x-line-limit, of: trigger-change}
- {command: amend-facility-outage, at: 1998-01-08 09:25, incident: generator-x, source: synthetic, outage: x-line-limit, to: 1998-01-08 10:00}
- {command: end-facility-outage, at: 1998-01-08 10:00, source: synthetic, outage: line-y-fault}
- {command: record-resource-plan, at: 1998-01-07 13:00, incident: generator-x, source: synthetic, facility: generator-x, interval: 1998-01-08 09:00, plannedMwh: 45}
- {command: record-dispatch-instruction, at: 1998-01-08 08:50, incident: generator-x, source: synthetic, facility: generator-x, interval: 1998-01-08 09:30, instructedMwh: 40}
- {command: record-metered-energy, at: 1998-01-08 09:30, incident: generator-x, source: synthetic, facility: generator-x, interval: 1998-01-08 09:00, sentOutMwh: 19}
- {command: record-metered-energy, at: 1998-01-08 10:00, incident: generator-x, source: synthetic, facility: generator-x, interval: 1998-01-08 09:30, sentOutMwh: 19}
- {command: record-temperature, at: 1998-01-09 08:00, incident: generator-x, source: synthetic, facility: generator-x, day: 1998-01-08, maxCelsius: 33}
- {command: estimate-outage-limits, at: 1998-01-09 10:00, incident: generator-x, source: synthetic, outage: x-line-limit, cmaxMwh: 0, smaxMwh: 20}
- {command: certify-facility-outage, at: 1998-01-09 10:00, incident: generator-x, source: synthetic, outage: x-line-limit, by: the station manager}
- {command: accept-outage-limits, at: 1998-01-12 11:00, incident: generator-x, source: synthetic, outage: x-line-limit, to: 1998-01-08 09:30}
- {command: replace-outage-limits, at: 1998-01-12 11:00, incident: generator-x, source: synthetic, outage: x-line-limit, from: 1998-01-08 09:30, smaxMwh: 25, reasons: switching had raised the limit to 50 MW by 09:30 AWST}
- {command: notify-participant, at: 1998-01-12 11:30, incident: generator-x, source: synthetic, outage: x-line-limit, of: replacement}
