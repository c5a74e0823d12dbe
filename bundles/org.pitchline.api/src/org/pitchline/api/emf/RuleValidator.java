package org.pitchline.api.emf;

import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.DiagnosticChain;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EValidator;
import org.eclipse.emf.ecore.util.EObjectValidator;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.pitchline.batch.catalogs.DriveCatalogs;
import org.pitchline.batch.catalogs.LinkedCatalog;
import org.pitchline.calc.Calculator;
import org.pitchline.catalog.audit.CatalogAudit;
import org.pitchline.model.catalog.Catalog;
import org.pitchline.model.drive.Drive;
import org.pitchline.model.resource.ModelResource;

/** The rules of a drive and the audit of a catalogue, after EMF's own checks. A part gets the findings that are in it. */
record RuleValidator(Calculator calculator, DriveCatalogs catalogs) implements EValidator {
    @Override
    public boolean validate(EObject part, DiagnosticChain chain, Map<Object, Object> context) {
        boolean sound = EObjectValidator.INSTANCE.validate_EveryDefaultConstraint(part, chain, context);
        // A Diagnostician next visits every contained part. Their findings are already reported with the first
        // object's.
        if (context != null) {
            if (context.get(this) instanceof EObject first && EcoreUtil.isAncestor(first, part.eContainer())) {
                return sound;
            }
            context.put(this, part);
        }
        for (Diagnostic diagnostic : diagnose(EcoreUtil.getRootContainer(part), part)) {
            sound &= diagnostic.getSeverity() != Diagnostic.ERROR;
            if (chain != null) {
                chain.add(diagnostic);
            }
        }
        return sound;
    }

    @Override
    public boolean validate(EClass type, EObject part, DiagnosticChain chain, Map<Object, Object> context) {
        return validate(part, chain, context);
    }

    @Override
    public boolean validate(EDataType type, Object value, DiagnosticChain chain, Map<Object, Object> context) {
        return EObjectValidator.INSTANCE.validate(type, value, chain, context);
    }

    private List<Diagnostic> diagnose(EObject root, EObject part) {
        return diagnose(root).stream()
                .filter(each ->
                        EcoreUtil.isAncestor(part, (EObject) each.getData().get(0)))
                .toList();
    }

    private List<Diagnostic> diagnose(EObject root) {
        if (root instanceof Drive drive) {
            LinkedCatalog linked = catalogs.resolve(
                    drive, ModelResource.fileOf(drive.eResource()).orElse(DriveCatalogs.NOWHERE));
            return Diagnostics.of(drive, linked.evaluate(calculator, drive).findings());
        }
        return root instanceof Catalog catalog ? Diagnostics.of(CatalogAudit.of(catalog, catalogs.base())) : List.of();
    }
}
