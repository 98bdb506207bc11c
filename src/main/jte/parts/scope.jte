@import org.gridledger.market.MarketTime
@import org.gridledger.text.Text
@import org.gridledger.projections.incident.IncidentsView
@param IncidentsView.Summary incident
${MarketTime.span(incident.from(), incident.to())}
· ${incident.market() == MarketTime.WEM ? "WEM" : incident.regions().isEmpty() ? "All regions" : Text.list(incident.regions())}
${incident.constraints().isEmpty() ? "" : "· " + Text.list(incident.constraints())}
· ${incident.incident()}
