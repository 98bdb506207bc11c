package org.gridledger.projections;

import java.util.List;
import org.gridledger.text.PublicName;

/** Something improper or doubtful that the record shows. */
@PublicName("Finding")
public record Finding(String code, String message, List<Evidence> evidence) {}
