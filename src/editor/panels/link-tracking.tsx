import { TextControl } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import { defined } from '../../compiler/json';
import type { Utm } from '../../compiler/types';
import { FIELD } from '../controls';
import { useEmailSettings } from '../store/hooks';

export function LinkTrackingPanel() {
	const [ { utm = {} }, update ] = useEmailSettings();
	const fields: [ keyof Utm, string, string? ][] = [
		[ 'source', __( 'Campaign source', 'broadsheet' ), __( 'Such as “newsletter”.', 'broadsheet' ) ],
		[ 'medium', __( 'Campaign medium', 'broadsheet' ), __( 'Usually “email”.', 'broadsheet' ) ],
		[ 'campaign', __( 'Campaign name', 'broadsheet' ) ],
		[ 'term', __( 'Campaign term', 'broadsheet' ) ],
		[ 'content', __( 'Campaign content', 'broadsheet' ) ],
	];
	return (
		<div className="broadsheet-fields">
			<p>
				{ __(
					'What you fill in is added to the email’s web links as UTM parameters, for your analytics. A link keeps any that it has already.',
					'broadsheet'
				) }
			</p>
			{ fields.map( ( [ name, label, help ] ) => (
				<TextControl
					{ ...FIELD }
					key={ name }
					label={ label }
					help={ help }
					dir="auto"
					maxLength={ 200 }
					value={ utm[ name ] ?? '' }
					onChange={ ( value ) => {
						const changed = defined( { ...utm, [ name ]: value || undefined } );
						update( { utm: Object.keys( changed ).length > 0 ? changed : undefined } );
					} }
				/>
			) ) }
		</div>
	);
}
