import { Spinner } from '@wordpress/components';
import { useCallback } from '@wordpress/element';
import { __, _n, sprintf } from '@wordpress/i18n';
import { useRequest } from '../use-request';
import { loadUsage } from './library';

export function UsageList( { id }: { id: number } ) {
	const { data, error } = useRequest( useCallback( () => loadUsage( id ), [ id ] ) );
	if ( ! data ) {
		return <p>{ error ?? <Spinner /> }</p>;
	}
	const count = data.emails.length + data.hidden;
	return (
		<div className="broadsheet-usage">
			<strong>
				{ sprintf(
					/* translators: %d: a number of emails. */
					_n( 'Used in %d saved email', 'Used in %d saved emails', count, 'broadsheet' ),
					count
				) }
			</strong>
			<ul>
				{ data.emails.map( ( { title, url, isSent } ) => (
					<li key={ url }>
						<a href={ url }>{ title || __( '(no name)', 'broadsheet' ) }</a>{ ' ' }
						{ isSent && __( '(as it was sent)', 'broadsheet' ) }
					</li>
				) ) }
			</ul>
		</div>
	);
}
