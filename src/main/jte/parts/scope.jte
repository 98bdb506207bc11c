@import org.gridledger.market.MarketTime
@import org.gridledger.text.Words
@import org.gridledger.projections.incident.IncidentsView
@param IncidentsView.Summary incident
${MarketTime.span(incident.from(), incident.to())}
· ${incident.market() == MarketTime.WEM ? "WEM" : incident.regions().isEmpty() ? "All regions" : Words.list(incident.regions())}
${incident.constraints().isEmpty() ? "" : "· " + Words.list(incident.constraints())}
· ${incident.incident()}
