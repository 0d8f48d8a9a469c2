import { __, sprintf } from '@wordpress/i18n';
import type { CheckedEmail, CheckRule, Fault, Finding } from '../public';

const MAX_FOR_A_RULE = 100;

export function checkRule( rule: CheckRule ): CheckRule {
	if ( typeof rule?.id !== 'string' || ! /^[\w/-]+$/.test( rule.id ) || typeof rule.check !== 'function' ) {
		throw new TypeError( 'A check needs an id, of letters, digits, hyphens and slashes, and a check function.' );
	}
	return rule;
}

async function faultsOf( rule: CheckRule, email: CheckedEmail ): Promise< Fault[] > {
	try {
		return ( await rule.check( email ) ).map( ( fault ) => ( { ...fault, message: fault.message.trim() } ) );
	} catch ( error ) {
		const reason = error instanceof Error ? error.message : String( error );
		/* translators: %s: an error message. */
		return [ { message: sprintf( __( 'This check could not be run: %s', 'broadsheet' ), reason ) } ];
	}
}

/** A rule that throws becomes a warning, and the others still run. */
export async function runRules( rules: readonly CheckRule[], email: CheckedEmail ): Promise< Finding[] > {
	const names = new Map( email.blocks.map( ( { path, name } ) => [ path, name ] ) );
	const found = await Promise.all(
		rules.map( async ( rule ) => {
			const faults = new Map(
				( await faultsOf( rule, email ) ).map( ( fault ) => [ fault.path + fault.message, fault ] )
			);
			const findings = [ ...faults.values() ].map( ( { severity, message, path, fix } ): Finding => ( {
				rule: rule.id,
				severity: severity === 'error' ? severity : 'warning',
				message,
				...( path !== undefined && { path, block: names.get( path ) } ),
				...( fix && { fix } ),
			} ) );
			return errorsFirst( findings ).slice( 0, MAX_FOR_A_RULE );
		} )
	);
	return errorsFirst( found.flat() );
}

export const isError = ( { severity }: Finding ) => severity === 'error';

export const errorsFirst = ( findings: Finding[] ) =>
	findings.toSorted( ( one, other ) => Number( isError( other ) ) - Number( isError( one ) ) );
