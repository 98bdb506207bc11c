package org.gridledger.events;

import org.gridledger.text.PublicName;

/** What bears on congestion, apart from dispatch results: rebids, ratings, equations and off-line re-runs. */
@PublicName("CongestionEvent")
public sealed interface CongestionEvent extends Event permits BiddingEvent, EquationEvent, RatingEvent, StudyEvent {}
