@import org.gridledger.market.MarketTime
@import org.gridledger.document.Cell
@import org.gridledger.web.pages.PageUrl
@param long position
@param PageUrl address
<p class="quiet">
  @if(address.parameters().containsKey("position"))
    <strong>Pinned to ledger position ${Cell.of(position).text()}.</strong>
    <a class="control" href="${address.with("position", null).href()}">Show the ledger as it is now.</a>
  @else
    Read at ledger position ${Cell.of(position).text()}.
    <a class="control" href="${address.with("position", position).href()}">Pin this page to it.</a>
  @endif
  ${MarketTime.LEGEND}
</p>
