package org.gridledger.importing.nem.units;

import static org.gridledger.market.nem.block.BlockColumn.BAND;
import static org.gridledger.market.nem.block.BlockColumn.BAND_COST;
import static org.gridledger.market.nem.block.BlockColumn.BAND_PRICE;
import static org.gridledger.market.nem.block.BlockColumn.INCREASE;
import static org.gridledger.market.nem.block.BlockColumn.INTERVAL;
import static org.gridledger.market.nem.block.BlockColumn.MARKET;
import static org.gridledger.market.nem.block.BlockColumn.PRICE;
import static org.gridledger.market.nem.block.BlockColumn.REGION;
import static org.gridledger.market.nem.block.BlockColumn.SERVICE;
import static org.gridledger.market.nem.block.BlockColumn.UNIT;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.gridledger.importing.io.format.FileFormat;
import org.gridledger.importing.io.format.ImportSink;
import org.gridledger.importing.io.format.SourceFile;
import org.gridledger.importing.io.table.BlockReader;
import org.gridledger.importing.io.table.TableFormats;
import org.gridledger.importing.io.table.TableSignature;
import org.gridledger.importing.io.table.TextRows;
import org.gridledger.importing.nem.dispatch.AemoCodes;
import org.gridledger.market.nem.block.BlockTable;
import org.gridledger.text.BadInput;

/** The {@code PriceSetting} elements of the dispatch engine's XML. No DTD is read, and no entity is ever resolved. */
public record PriceSetterFormat(TableFormats tables) implements FileFormat {
    private static final List<String> ATTRIBUTES = List.of(
            "PeriodID",
            "RegionID",
            "Market",
            "Price",
            "Unit",
            "DispatchedMarket",
            "BandNo",
            "Increase",
            "RRNBandPrice",
            "BandCost");
    private static final Pattern OPENING =
            Pattern.compile("<(?:\\w+:)?(?:SolutionAnalysis|NEMSPDCaseFile|PriceSetting)[\\s/>]");

    /** It also reads the same attributes as the columns of a table. */
    public static final BlockReader READER = new BlockReader(
            TableSignature.of("price setters", "PeriodID", "RegionID", "Market", "Unit", "BandCost|RRNBandPrice"),
            Map.of(
                    INTERVAL,
                    "PeriodID",
                    REGION,
                    "RegionID",
                    MARKET,
                    "Market",
                    PRICE,
                    "Price",
                    UNIT,
                    "Unit",
                    SERVICE,
                    "DispatchedMarket",
                    BAND,
                    "BandNo",
                    INCREASE,
                    "Increase",
                    BAND_PRICE,
                    "RRNBandPrice",
                    BAND_COST,
                    "BandCost"),
            Map.of(),
            row -> {
                RunColumns.readRegion(row);
                row.reread(MARKET, AemoCodes::read);
                return BlockTable.PRICE_SETTERS;
            });

    @Override
    public boolean recognises(SourceFile source) {
        String head = source.headText();
        return !source.isWorkbook()
                && head.stripLeading().startsWith("<")
                && OPENING.matcher(head).find();
    }

    @Override
    public void read(SourceFile source, ImportSink sink) throws IOException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        TextRows rows = new TextRows(tables, READER, ATTRIBUTES, source.place());
        boolean any = false;
        try {
            XMLStreamReader xml = factory.createXMLStreamReader(source.reader());
            while (xml.hasNext()) {
                int next = xml.next();
                int line = xml.getLocation().getLineNumber();
                BadInput.unless(
                        next != XMLStreamConstants.DTD,
                        source.place(line)
                                + ": it has a DOCTYPE, which AEMO's files never have, and which is not read. Import AEMO's own copy.");
                if (next == XMLStreamConstants.START_ELEMENT
                        && xml.getLocalName().equals("PriceSetting")) {
                    rows.add(
                            index -> Objects.requireNonNullElse(xml.getAttributeValue(null, ATTRIBUTES.get(index)), ""),
                            line);
                    any = true;
                }
            }
        } catch (XMLStreamException broken) {
            if (broken.getNestedException() instanceof IOException unreadable) {
                throw unreadable;
            }
            throw new BadInput(source.place(
                            broken.getLocation() == null
                                    ? 1
                                    : broken.getLocation().getLineNumber())
                    + ": its XML is cut short or damaged here. Download it again.");
        }
        if (!any) {
            sink.warn("it has no PriceSetting element.");
        }
        rows.handTo(sink);
    }
}
