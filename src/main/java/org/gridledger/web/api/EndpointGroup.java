package org.gridledger.web.api;

import java.util.List;

/** A bean that offers routes. */
interface EndpointGroup {
    List<Endpoint> endpoints();
}
