package org.gridledger.web.api;

import io.micronaut.http.HttpResponse;
import jakarta.inject.Singleton;
import java.util.List;
import org.gridledger.binding.Doc;
import org.gridledger.binding.Field;
import org.gridledger.binding.RecordBinder;
import org.gridledger.ledger.checkpoint.Checkpoint;
import org.gridledger.ledger.checkpoint.VerifierKey;
import org.gridledger.ledger.merkle.CheckedProofs;
import org.gridledger.ledger.merkle.ConsistencyProof;
import org.gridledger.ledger.merkle.Hash;
import org.gridledger.ledger.merkle.InclusionProof;
import org.gridledger.ledger.store.Store;
import org.gridledger.text.BadInput;
import org.gridledger.text.PublicName;
import org.gridledger.web.api.Endpoint.Body;
import org.jspecify.annotations.Nullable;

/** The routes by which a caller can check the ledger without trusting the server. */
@Singleton
final class ProofEndpoints implements EndpointGroup {
    public record Inclusion(
            @Doc("The event's position.") long position,

            @Doc("The size of the checkpoint to prove it against; by default, the ledger's size now.") @Nullable
            Long size) {}

    public record Consistency(
            @Doc("The size of the earlier checkpoint.") long earlierSize,

            @Doc("The size of the later one; by default, the ledger's size now.") @Nullable
            Long size) {}

    @PublicName("SignedCheckpoint")
    public record SignedCheckpoint(
            long position,
            String origin,
            long size,
            Hash root,
            @Doc("The signed note itself.") String note,

            @Doc("The key that checks the note. Compare it with a copy that came another way.")
            VerifierKey verifierKey) {}

    private final EvidenceFiles files;

    ProofEndpoints(EvidenceFiles files) {
        this.files = files;
    }

    @Override
    public List<Endpoint> endpoints() {
        return List.of(
                Endpoint.get(
                        "/checkpoint",
                        "The ledger's size and root, as a signed note.",
                        WorkKind.QUERY,
                        List.of(),
                        List.of(new Body("text/plain", String.class), Body.json(SignedCheckpoint.class)),
                        this::checkpoint),
                Endpoint.get(
                        "/proofs/inclusion/{position}",
                        "Prove that an event is in the ledger.",
                        WorkKind.LOOKUP,
                        Field.of(Inclusion.class),
                        List.of(Body.json(InclusionProof.class)),
                        call -> {
                            Inclusion asked = RecordBinder.bind(Inclusion.class, call.parameters());
                            InclusionProof proof = new CheckedProofs(store()).inclusion(asked.position(), asked.size());
                            return ApiResponse.json(proof, proof.size()).to(call.request());
                        }),
                Endpoint.get(
                        "/proofs/consistency/{earlierSize}",
                        "Prove that the ledger has only grown since it had a size.",
                        WorkKind.LOOKUP,
                        Field.of(Consistency.class),
                        List.of(Body.json(ConsistencyProof.class)),
                        call -> {
                            Consistency asked = RecordBinder.bind(Consistency.class, call.parameters());
                            ConsistencyProof proof =
                                    new CheckedProofs(store()).consistency(asked.earlierSize(), asked.size());
                            return ApiResponse.json(proof, proof.size()).to(call.request());
                        }));
    }

    private HttpResponse<?> checkpoint(ApiRequest call) {
        String mediaType = call.mediaType();
        BadInput.unless(
                call.query().isEmpty(), "a checkpoint takes no parameters: it is always of the ledger as it is now.");
        Checkpoint signed = files.checkpoint();
        ApiResponse reply = mediaType.equals(Body.JSON)
                ? ApiResponse.json(
                        new SignedCheckpoint(
                                signed.size(),
                                signed.origin(),
                                signed.size(),
                                signed.root(),
                                signed.toString(),
                                files.verifierKey()),
                        signed.size())
                : ApiResponse.text(mediaType, signed.toString(), signed.size());
        return reply.to(call.request());
    }

    private Store store() {
        return files.ledger().store();
    }
}
